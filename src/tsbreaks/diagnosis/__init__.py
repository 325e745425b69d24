"""One model with changes in the mean, the persistence and the variance, and its diagnosis."""
