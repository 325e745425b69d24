"""Memory parameters, long-run variances and lag orders."""
