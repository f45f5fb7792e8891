import { Server } from 'node:http';

/**
 * Forces every HTTP server onto loopback. The test server treats the host `127.0.0.1` as every
 * interface, and starts listening before any plugin could correct that.
 */
export function listenOnLoopbackOnly() {
  const { listen } = Server.prototype;
  Server.prototype.listen = function (options, ...rest) {
    return listen.call(this, { ...options, host: '127.0.0.1' }, ...rest);
  };
}
