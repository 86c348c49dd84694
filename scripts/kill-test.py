#!/usr/bin/env python3
"""Kills the service at random moments under a stream of jobs, and counts the acknowledged jobs that were lost.

    ./mvnw -DskipTests package && scripts/kill-test.py --kills 20

A job is lost if, after the last restart, it is unknown, never ends, fails, or has another front than it reports.
The exit status is 1 if any is, or if the service gave any up as crashed.
"""

import argparse
import http.client
import json
import random
import socket
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

STOPS = [{"seconds": 0.2}, {"seconds": 1}, {"seconds": 3}, {"evaluations": 20_000}, {"evaluations": 5_000_000}]
PATIENCE_SECONDS = 300


class Service:
    """One process at a time, always on the same port and database."""

    def __init__(self, jar, folder, settings):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        self.log = folder / "log"
        self.command = ["java", "-jar", jar, f"--server.port={self.port}", f"--pplsd.data-dir={folder}", *settings]
        self.process = None

    def start(self):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(self.command, stdout=log, stderr=log)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while self.send("GET", "/actuator/health")[0] != 200:
            if self.process.poll() is not None or time.monotonic() > deadline:
                sys.exit("The service did not start:\n" + self.log.read_text()[-2000:])
            time.sleep(0.1)

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()

    def send(self, method, path, body=None):
        """The status and the text of the reply. The status is None if there was no whole reply."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=90)
        try:
            connection.request(method, path, body and json.dumps(body), {"Content-Type": "application/json"})
            reply = connection.getresponse()
            return reply.status, reply.read().decode()
        except (OSError, http.client.HTTPException):
            return None, ""
        finally:
            connection.close()


def submit_until(done, service, acknowledged):
    while not done.wait(random.uniform(0, 0.6)):
        spec = {
            "instanceId": random.choice(["sample-tsp", "sample-ubqp"]),
            "algorithm": random.choice(["ppls-d-plus", "ppls-d"]),
            "shards": random.choice([1, 1, 2]),
            "stop": random.choice(STOPS),
        }
        status, text = service.send("POST", "/api/v1/jobs", spec)
        if status == 202:
            acknowledged.append(json.loads(text)["id"])


def outcome(service, job_id, deadline):
    """One of "kept", "kept after a restart" and "given up", or else how the job was lost."""
    while True:
        status, text = service.send("GET", f"/api/v1/jobs/{job_id}?wait=5")
        if status != 200:
            return f"lost: the service answered {status}"
        job = json.loads(text)
        if job["finishedAt"]:
            break
        if time.monotonic() > deadline:
            return f"lost: still {job['status']}"
    if job["error"]:
        # The service gives up on a job that several kills in a row kept from saving progress.
        return "given up" if job["error"]["code"] == "crashed" else f"lost: {job['error']['message']}"
    points = service.send("GET", f"/api/v1/jobs/{job_id}/front.txt")[1].splitlines()
    if not 0 < len(points) == job["progress"]["frontSize"]:
        return "lost: the front is not whole"
    return "kept after a restart" if job["attempts"] > 1 else "kept"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--kills", type=int, default=20)
    parser.add_argument("--jar", default="target/pplsd.jar")
    parser.add_argument("--url", help="the JDBC URL of a PostgreSQL database to use in place of H2")
    parser.add_argument("--username", default="pplsd", help="for --url; set SPRING_DATASOURCE_PASSWORD if it has one")
    options = parser.parse_args()
    settings = [f"--spring.datasource.url={options.url}", f"--spring.datasource.username={options.username}"]

    acknowledged, done = [], threading.Event()
    with tempfile.TemporaryDirectory(prefix="pplsd-kill-") as folder:
        service = Service(options.jar, Path(folder), settings if options.url else [])
        stream = threading.Thread(target=submit_until, args=(done, service, acknowledged), daemon=True)
        try:
            stream.start()
            for kill in range(1, options.kills + 1):
                service.start()
                time.sleep(random.uniform(0.5, 10))
                service.kill()
                print(f"kill {kill}: {len(acknowledged)} jobs acknowledged so far", flush=True)
            done.set()
            stream.join()
            service.start()
            deadline = time.monotonic() + PATIENCE_SECONDS
            outcomes = {job_id: outcome(service, job_id, deadline) for job_id in acknowledged}
        finally:
            service.kill()

    lost = [f"{job_id} {result}" for job_id, result in outcomes.items() if result.startswith("lost")]
    count = list(outcomes.values()).count
    print(
        *lost,
        f"{options.kills} kills: {len(acknowledged)} jobs acknowledged, {len(lost)} lost; "
        f"{count('kept after a restart')} ran again, {count('given up')} were given up as crashed",
        sep="\n",
    )
    return 1 if lost or count("given up") or not acknowledged else 0


if __name__ == "__main__":
    sys.exit(main())
