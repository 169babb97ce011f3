"""One call of the add-in's xlwings function, in a Python started as Excel starts it."""

import importlib
import json
import subprocess
import sys
import tempfile
import threading
import time
import uuid
from typing import IO, Any

from kanepe_udfs import launch

_PATIENCE = 120  # seconds, as long as xlwings' DLL waits
_TOO_LONG = f"Python said nothing for {_PATIENCE} seconds, and was ended"
_CLASS_NOT_REGISTERED = 0x80040154 - 2**32


class NoAnswer(Exception):
    """The message is the last thing that Python said."""


def through_com(command: str, call: tuple[Any, ...]) -> Any:
    class_id = f"{{{uuid.uuid4()}}}"
    # Whatever goes wrong here is the finding, and pywin32 raises errors of its own kinds.
    try:
        with tempfile.TemporaryFile() as said:
            server = _start(command.replace(launch.CLASS_ID, class_id), said)
            # A COM call has no time-out of its own, but fails once its server has ended.
            late = threading.Event()
            watch = threading.Timer(_PATIENCE, _give_up, (server, late))
            watch.start()
            try:
                return _ask(server, class_id, call, said)
            except Exception as error:
                if late.is_set():
                    raise NoAnswer(_TOO_LONG) from error
                raise
            finally:
                watch.cancel()
                server.kill()
                server.wait(_PATIENCE)
    except Exception as error:
        raise NoAnswer(_last_line(str(error)) or type(error).__name__) from error


def without_com(call: tuple[Any, ...]) -> Any:
    code = f"import json,kanepe_udfs.bridge as b;print(json.dumps(b.calculate(*{call!a})[0][0]))"
    command = [sys.executable, "-P", "-E", "-S", "-c", launch.prepared(code)]
    # Files, not pipes: a pipe stays open for as long as any child of that Python lives.
    with tempfile.TemporaryFile() as answer, tempfile.TemporaryFile() as said:
        try:
            subprocess.run(command, stdin=subprocess.DEVNULL, stdout=answer, stderr=said, timeout=_PATIENCE)
            return json.loads(_written(answer))
        except subprocess.TimeoutExpired as error:
            raise NoAnswer(_TOO_LONG) from error
        except OSError as error:
            raise NoAnswer(str(error)) from error
        except ValueError as error:
            raise NoAnswer(_last_line(_written(said))) from error


def _start(command: str, said: Any) -> "subprocess.Popen[bytes]":
    return subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=said)


def _give_up(server: "subprocess.Popen[bytes]", late: threading.Event) -> None:
    late.set()
    server.kill()


def _ask(server: "subprocess.Popen[bytes]", class_id: str, call: tuple[Any, ...], said: Any) -> Any:
    com: Any = importlib.import_module("pythoncom")
    while server.poll() is None:
        try:
            python = com.CoCreateInstance(class_id, None, com.CLSCTX_LOCAL_SERVER, com.IID_IDispatch)
        except com.com_error as error:
            if error.hresult != _CLASS_NOT_REGISTERED:
                raise
            time.sleep(0.1)
        else:
            method = python.GetIDsOfNames("CallUDF")
            return python.Invoke(
                method, 0, com.DISPATCH_METHOD, True, "kanepe_udfs.bridge", "calculate", call
            )
    raise NoAnswer(_written(said) or f"Python ended with status {server.returncode}")


def _written(file: IO[bytes]) -> str:
    file.seek(0)
    return file.read().decode(errors="replace").strip()


def _last_line(text: str) -> str:
    return text.strip().rpartition("\n")[2]
