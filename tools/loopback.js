import { Server } from 'node:http';

/** The test server takes `127.0.0.1` to mean every interface, and binds before any plugin runs. */
export function listenOnLoopbackOnly() {
  const { listen } = Server.prototype;
  Server.prototype.listen = function (options, ...rest) {
    return listen.call(this, { ...options, host: '127.0.0.1' }, ...rest);
  };
}
