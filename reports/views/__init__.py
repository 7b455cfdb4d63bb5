"""The pages of calculation sets, review and sealing."""
