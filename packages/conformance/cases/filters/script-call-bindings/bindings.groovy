System.out.println "$logger.name $level $marker <${message?.formattedMessage}> ${parameters?.size()} ${throwable?.message}"
throwable != null
