"""What every chapter shares: settings, the runner of experiments, tables, figures and labels."""
