logging.threshold.console: off
