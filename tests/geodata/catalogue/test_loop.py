import threading

import pytest
from builtup.core.support.cancelling import cancellable, checkpoint
from builtup.core.support.errors import Cancelled
from builtup.geodata.catalogue.loop import Loop, Slots


@pytest.fixture
def loop():
    return Loop(threading.Event.wait)


def test_slots_let_so_many_in_and_results_keep_their_order(loop):
    slots = Slots(3)
    inside = set()
    most = []

    async def work(number):
        with slots.turn() as turn:
            await turn
            inside.add(number)
            most.append(len(inside))
            await loop.sleep(0.001 * (number % 3))
            inside.remove(number)
        return number

    assert loop.run(loop.gather(map(work, range(20)))) == list(range(20)) and max(most) == 3


def test_an_error_stops_the_others_and_frees_their_slots(loop):
    slots = Slots(1)
    ended = []

    async def wait_long():
        try:
            with slots.turn() as turn:
                await turn
                await loop.sleep(1000)
        finally:
            ended.append(1)

    async def fail():
        raise KeyError

    with pytest.raises(KeyError):
        loop.run(loop.gather([wait_long(), wait_long(), fail()]))
    assert ended == [1, 1]

    async def enter():
        with slots.turn() as turn:
            return await turn is None

    assert loop.run(enter())


def test_a_cancel_stops_the_other_thread_before_its_caller_cleans_up(loop):
    began = threading.Event()
    order = []

    def work(_):
        began.set()
        try:
            while True:
                checkpoint()
        finally:
            order.append("work")

    async def call():
        try:
            await loop.aside(work)
        finally:
            order.append("caller")

    def check():
        if began.is_set():
            raise Cancelled

    with cancellable(check), pytest.raises(Cancelled):
        loop.run(call())
    assert order == ["work", "caller"]
