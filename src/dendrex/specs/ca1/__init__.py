"""Bhalla 2017, Figures 6 and 7."""
