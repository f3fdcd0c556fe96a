logging.level.shop: info
