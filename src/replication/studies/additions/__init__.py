"""Our additions, outside the audit: true sizes, a comparison of the tests, and robustness."""
