"""Sibbertsen and Kruse, Testing for a break in persistence under long-range dependencies."""
