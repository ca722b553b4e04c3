import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from dendrex.model import waveforms
from dendrex.model.evaluation import evaluate
from dendrex.model.maths import TIME
from dendrex.model.trains import shorten


def played(schedule, times):
    return evaluate(schedule.piece, {**schedule.at(times), TIME.name: times})


@given(st.lists(st.tuples(st.floats(1e-3, 100), st.floats(-5, 5)), min_size=1, max_size=60), st.floats(1e-6, 0.05))
def test_pieces_stay_within_their_error_of_the_lines(points, error):
    gaps, values = np.array(points).T
    times = np.cumsum(gaps)
    probes = np.concatenate([times, times - gaps / 2, np.linspace(0, times[-1] + 1, 500)])
    off = played(waveforms.joined("u", times, values, error), probes) - np.interp(probes, times, values)
    # The error is checked at the samples and at 29 even points of a piece, and may be a little larger between them.
    assert np.abs(off).max() <= 1.25 * error * np.ptp(values) + 1e-9


def test_a_smooth_waveform_needs_few_pieces_and_keeps_its_area():
    times = np.linspace(0, 100, 100_001)
    schedule = waveforms.joined("u", times, np.exp(-times) - np.exp(-10 * times), 1e-3)
    assert len(schedule.times) < 12
    assert_allclose(np.trapezoid(played(schedule, times), times), 0.9, rtol=1e-3)


@given(st.lists(st.sampled_from([0.1, 0.25, 0.6, 3.0]), min_size=1, max_size=6), st.integers(1, 30))
def test_a_shortened_train_gives_the_response_to_the_whole(gaps, repeats):
    def response(spikes, times):
        since = times[:, None] - spikes
        return np.sum(np.where((since > 0) & (since < 1), since * (1 - since), 0), axis=1) ** 2

    whole = np.cumsum(np.tile(gaps, repeats))
    short, slices = shorten(whole, 1.0)
    times = np.linspace(0, whole[-1] + 2, 999)
    rebuilt = np.zeros_like(times)
    for one in slices:
        inside = (times >= one.at) & (times < one.at + one.length)
        rebuilt[inside] = response(short, times[inside] - one.at + one.start)
    assert_allclose(rebuilt, response(whole, times), atol=1e-7)


def test_a_steady_train_is_computed_until_it_repeats():
    short, _ = shorten(np.arange(900.0), 15.0)
    assert short.tolist() == list(range(16))


def test_a_short_steady_train_is_computed_whole_and_equal_bursts_once():
    burst = np.arange(900) / 10
    short, slices = shorten(np.concatenate([burst, 600 + burst]), 15.0)
    assert_allclose(short, burst)
    assert [(one.at, one.start) for one in slices] == [(0, 0), (600, 0)]


def test_a_low_wide_bump_keeps_its_area_beside_a_spike_that_dwarfs_it():
    times, probes = np.linspace(0, 1000, 10_001), np.linspace(0, 1000, 200_001)
    values = 100 * np.exp(-(((times - 100) / 0.3) ** 2)) + 0.05 * np.exp(-(((times - 500) / 30) ** 2))
    area = np.trapezoid(played(waveforms.joined("u", times, values, 1e-3), probes), probes)
    assert area == pytest.approx((100 * 0.3 + 0.05 * 30) * np.sqrt(np.pi), rel=1e-3)
