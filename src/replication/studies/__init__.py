"""Our own studies, which are no part of the audit. Each package is a chapter."""
