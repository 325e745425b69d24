"""What serves Snakemake: checks before a build, the jobs themselves, and the closing verdict."""
