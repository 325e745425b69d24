"""Tests for a break in persistence, one module a test."""
