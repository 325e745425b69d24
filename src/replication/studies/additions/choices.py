"""The grids of choices for the two applications. All were fixed before their first run."""

YEN_CHOICES = {
    "sample": ("paper", "to 2022"),
    "series": ("levels", "logs"),
    "trend": ("c", "ct"),
    "statistic": ("exp", "avg", "inf", "LKSN"),
    "lags": ("chosen", "0", "3", "12"),
    "trim": ("0.2", "0.1"),
}
INFLATION_CHOICES = {
    "sample": ("paper", "to 2022"),
    "data": ("older vintage", "2022 vintage", "not adjusted"),
    "quarter": ("last month", "average"),
    "change": ("log", "percent"),
    "statistic": ("standardised", "plain"),
    "bandwidth": ("0.8", "0.65", "0.5"),
    "trim": ("0.2", "0.15"),
}
