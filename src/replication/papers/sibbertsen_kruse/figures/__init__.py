"""The paper's two figures, its grids of rates as pictures, and our additions."""
