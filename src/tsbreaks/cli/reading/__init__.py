"""Where the reader was released. It is now ``tsbreaks.reading``, behind ``tsbreaks.read``."""
