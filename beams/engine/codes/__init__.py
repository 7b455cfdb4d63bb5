"""The specifications: a folder for each, a module for each topic."""
