"""The paper's simulated tables, and ours on its power envelope."""
