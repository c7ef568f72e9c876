"""Talks to the kernel through jupyter_client, over the transport in the first argument. Prints what it saw as JSON."""
import json
import sys

from jupyter_client import KernelManager

WAIT = 100
manager = KernelManager(kernel_name="pcenter", transport=sys.argv[1])
manager.kernel_spec.interrupt_mode = "message"
manager.start_kernel()
client = manager.client()
client.start_channels()


def first(get, request, wanted=lambda message: True):
    while True:
        message = get(timeout=WAIT)
        if message["parent_header"].get("msg_id") == request and wanted(message):
            return message


def reply(request):
    return first(client.get_shell_msg, request)["content"]


def published(request):
    """The kinds and contents of all that a request publishes while the kernel is busy with it."""
    messages = []
    while True:
        message = first(client.get_iopub_msg, request)
        if message["content"].get("execution_state") == "idle":
            return messages
        if message["msg_type"] not in ("status", "execute_input"):
            messages.append({"type": message["msg_type"], **message["content"]})


def send(channel, kind, content, **parts):
    message = client.session.msg(kind, content, **parts)
    channel.send(message)
    return message["header"]["msg_id"]


def run(code, **options):
    request = client.execute(code, **options)
    return {"outputs": published(request), **reply(request)}


def interrupted(code, interrupt):
    request = client.execute(code)
    first(client.get_iopub_msg, request, lambda message: message["msg_type"] == "stream")
    answer = interrupt()
    return {"answer": answer, "outputs": published(request), **reply(request)}


def ask_to_interrupt():
    message = first(client.get_control_msg, send(client.control_channel, "interrupt_request", {}))
    return [message["msg_type"], message["content"]]


def figure_size(cell, deleted=()):
    metadata = {"cellId": cell, "deletedCells": deleted}
    request = send(client.shell_channel, "execute_request", {"code": "new Figure([], {})"}, metadata=metadata)
    return len(published(request)[0]["data"]["text/html"])


SEARCH = """let said = false;
(await load("uniform-1000").center({ p: 40 }).solve({ method: "search", threads: 1, timeLimit: 600,
  onProgress(now) { if (now.objective < Infinity && !said) { said = true; console.log("started"); } } })).stoppedBy"""
EMOJI = 'const face = "😀😀"; fromP'

try:
    client.wait_for_ready(timeout=WAIT)
    seen = {"info": reply(client.kernel_info())}
    seen["counted"] = [run("const a = 1;"), run("a + 1", store_history=False), run("a + 2", silent=True), run("a + 3")]
    seen["tail"] = reply(client.history(hist_access_type="tail", n=1))
    seen["range"] = reply(client.history(hist_access_type="range", start=1, stop=2))
    seen["search"] = reply(client.history(hist_access_type="search", pattern="? + *", output=True))
    seen["completion"] = reply(client.complete(EMOJI + "; a", len(EMOJI)))
    seen["inspection"] = reply(client.inspect('"😀😀😀😀😀😀"; load; a', 12))
    seen["comm"] = published(send(client.shell_channel, "comm_open", {"comm_id": "c", "target_name": "t", "data": {}}))
    seen["unknown"] = published(send(client.shell_channel, "future_request", {}))
    seen["malformed"] = reply(send(client.shell_channel, "complete_request", {}))
    key, client.session.key = client.session.key, b"another key"
    client.execute("a = 0")
    client.session.key = key
    client.shell_channel.socket.send(b"no message")
    seen["afterForgery"] = run("a")
    queued = [client.execute('throw new RangeError("far")'), client.execute("a")]
    seen["queued"] = [reply(request) for request in queued]
    seen["flood"] = run("for (let line = 0; line < 3000; line++) console.log(line);")
    seen["solve"] = interrupted(SEARCH, ask_to_interrupt)
    seen["wait"] = interrupted('await new Promise(() => setTimeout(() => console.log("started")))', manager.interrupt_kernel)
    seen["figures"] = [figure_size("one"), figure_size("two"), figure_size("one"), figure_size("two", ["one"])]
    seen["shutdown"] = first(client.get_control_msg, client.shutdown(restart=True))["content"]
    seen["exitCode"] = manager.provisioner.process.wait(WAIT)
    print(json.dumps(seen))
finally:
    client.stop_channels()
    manager.shutdown_kernel(now=True)
