"""The notebooks' helpers, and the making of the report from them."""
