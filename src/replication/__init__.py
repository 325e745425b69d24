"""The four replications and our additions, built on the `tsbreaks` library."""
