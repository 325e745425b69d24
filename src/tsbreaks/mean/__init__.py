"""Tests for a break in the mean, one module a test."""
