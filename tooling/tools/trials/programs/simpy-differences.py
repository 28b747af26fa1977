# The SimPy side of each difference that docs/migrating.md lists. It prints their logs as JSON.
import json

import simpy


def sleeper(env, log):
    try:
        yield env.timeout(5)
        log("finishes")
    except simpy.Interrupt:
        log("interrupted")


def hold(env, log, desk, **options):
    with desk.request(**options) as request:
        try:
            yield request
            yield env.timeout(5)
            log("finishes")
        except simpy.Interrupt:
            log("preempted")


def at(env, time, action):
    env.timeout(time).callbacks.append(lambda _: action())


def until(env, log):
    at(env, 100, lambda: log("runs"))


def goes_on(request):
    def model(env, log):
        def first():
            yield request(env)
            log("served")

        def second():
            log("other")
            yield env.timeout(0)

        env.process(first())
        env.process(second())

    return model


def interrupt(env, log):
    at(env, 5, lambda: victim.interrupt())
    victim = env.process(sleeper(env, log))


def start(env, log):
    def newcomer():
        log("starts")
        yield env.timeout(0)

    at(env, 1, lambda: env.process(newcomer()))
    at(env, 1, lambda: log("due"))


def preempt_default(env, log):
    desk = simpy.PreemptiveResource(env)
    env.process(hold(env, log, desk, priority=1))
    at(env, 1, lambda: desk.request(priority=0))


def preempt_equal(env, log):
    desk = simpy.PreemptiveResource(env)
    env.process(hold(env, log, desk, preempt=False))
    at(env, 0, lambda: desk.request(preempt=True))


def interrupted_get(env, log):
    store = simpy.Store(env)

    def taker():
        try:
            yield store.get()
        except simpy.Interrupt:
            pass

    process = env.process(taker())
    at(env, 1, process.interrupt)
    at(env, 2, lambda: store.put("item"))
    at(env, 3, lambda: log(f"{len(store.items)} left"))


def losing_get(env, log):
    store = simpy.Store(env)

    def taker():
        yield store.get() | env.timeout(1)

    env.process(taker())
    at(env, 2, lambda: store.put("item"))
    at(env, 3, lambda: log(f"{len(store.items)} left"))


MODELS = {
    "until": until,
    "acquire": goes_on(lambda env: simpy.Resource(env).request()),
    "put": goes_on(lambda env: simpy.Store(env).put("item")),
    "interrupt": interrupt,
    "start": start,
    "preemptDefault": preempt_default,
    "preemptEqual": preempt_equal,
    "interruptedGet": interrupted_get,
    "losingGet": losing_get,
}
logs = {}
for name, model in MODELS.items():
    env = simpy.Environment()
    model(env, logs.setdefault(name, []).append)
    env.run(until=100)
print(json.dumps(logs))
