"""The drawing board and the graphic methods. Nothing here sees the analytic solver."""
