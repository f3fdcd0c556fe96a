import { Controller, Logger, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { requestLogger } from 'decaflog/express';
import { nestLogger } from 'decaflog/nest';
import { placeOrder } from '../place-order';

@Controller('orders')
class OrdersController {
  private readonly logger = new Logger('com.acme.orders');

  @Post()
  place(): void {
    this.logger.log('Order placed');
  }
}

@Module({ controllers: [OrdersController] })
class AppModule {}

async function main(): Promise<void> {
  const app = await NestFactory.create(AppModule, { logger: nestLogger() });
  app.use(requestLogger({ context: ({ headers }) => ({ loginId: headers['x-user'] }) }));
  await placeOrder(await app.listen(0, '127.0.0.1'));
}

void main();
