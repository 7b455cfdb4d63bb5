"""Accounts, invitations and the office."""
