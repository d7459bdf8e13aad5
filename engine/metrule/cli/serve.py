"""metrule serve"""

from __future__ import annotations

import os
import sys
import threading
import webbrowser
from contextlib import suppress

import metrule
from metrule import say
from metrule.cli.shell import ALL_WELL, Commands, Options, catalogue_of


def register(commands: Commands) -> None:
    parser = commands.add("serve", "web.serve", run)
    parser.option("--host", default="127.0.0.1", help="web.host-option")
    parser.option("--port", type=int, default=8765, metavar="N", help="web.port-option")
    parser.option("--lab", metavar="FILE", default=os.environ.get("METRULE_LAB"), help="report.lab")
    parser.option("--no-browser", action="store_true", help="web.no-browser-option")


def run(options: Options) -> int:
    from metrule.web import create_app
    from metrule.web.server import address, host_names, listen, server_for

    lab = metrule.load_lab(options.lab) if options.lab else None
    hosts = host_names(options.host)
    app = create_app(search_path=catalogue_of(options).roots[1:], lab=lab, lang=options.lang, hosts=hosts)
    with listen(options.host, options.port) as listener, suppress(KeyboardInterrupt):
        url = address(options.host, listener.getsockname()[1])
        if hosts:
            print(say("web.open-to-others", host=hosts[0])(options.lang), file=sys.stderr)
        print(url, flush=True)
        print(say("web.serving")(options.lang), file=sys.stderr)
        if not options.no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        server_for(app).run([listener])
    return ALL_WELL
