// This program does not import decaflog. Run it with: node --import decaflog/register main.js
console.log('Order %d placed', 7);
console.debug('Below INFO, so not logged');
process.emitWarning('The cart is nearly full');
setTimeout(() => {
  throw new Error('card declined');
});
