"""Reference values for the tests of trials. Usage: scipy_trials.py motor-trials.npz"""

import sys

import numpy as np
import statsmodels.api as sm
from scipy import stats


def band(trials, rate, lo, hi, share):
    """The cosine filter's analytic signal of each trial, mirrored at both ends."""
    n = trials.shape[1]
    x = np.pad(trials - trials.mean(1, keepdims=True), ((0, 0), (n - 1, n - 1)), "reflect")
    f = np.fft.fftfreq(x.shape[1], 1 / rate)
    delta = min(share * (hi - lo), lo, rate - 2 * hi)
    rise = lambda u: (1 + np.sin(np.pi * np.clip(u, -0.5, 0.5))) / 2
    gain = 2 * rise((f - lo) / delta) * rise((hi - f) / delta) * (f > 0)
    return np.fft.ifft(np.fft.fft(x) * gain)[:, n - 1 : 2 * n - 1]


def rho(phase, amplitude):
    return sm.OLS(amplitude, sm.add_constant(np.c_[np.cos(phase), np.sin(phase)])).fit().rsquared ** 0.5


def transformed(z, a, psi):
    phase = np.angle(z)
    bins = np.minimum(17, ((phase + np.pi) / (2 * np.pi) * 18).astype(int))
    return {
        "tort": np.log(1 - stats.entropy([a[bins == b].mean() for b in range(18)]) / np.log(18)),
        "mvl": np.log(abs(np.mean(a * np.exp(1j * phase)))),
        "esc": abs(np.arctanh(stats.pearsonr(z.real, a)[0])),
        "glm-r2": np.arctanh(rho(phase, a)),
        "plv": np.arcsin(2 * abs(np.mean(np.exp(1j * (phase - psi)))) - 1),
    }


a = np.array([2.1, 3.4, 1.9, 4.2, 3.3, 2.8])
b = np.array([1.2, 2.9, 2.0, 2.2, 1.7, 2.4])
size = lambda test: lambda x, y: abs(test(x, y).statistic)
for y, test, kind in (b[:5], stats.ttest_ind, "independent"), (b, stats.ttest_rel, "samples"):
    exact = stats.permutation_test((a, y), size(test), permutation_type=kind, alternative="greater")
    print(test(a, y), "exact", exact.pvalue)
print("rho", rho(np.array([0.3, 1.1, -2.0, 2.9, -0.7, 1.8]), a))

file = np.load(sys.argv[1])
rate = float(file["sf"].item())
data = file["data"][:30].astype(float)
z = band(data, rate, 8, 12, 1)
envelope = abs(band(data, rate, 50, 90, 0.5))
psi = np.angle(band(envelope, rate, 8, 12, 1))
early, late = (
    [transformed(*(x[i, round(start * rate) : round((start + 1) * rate)] for x in (z, envelope, psi))) for i in range(30)]
    for start in (0.75, 2.25)
)
for name in early[0]:
    first, second = ([trial[name] for trial in trials] for trials in (early, late))
    print(name, stats.ttest_ind(first[:15], first[15:]).statistic, stats.ttest_rel(first, second).statistic)
for timeS in 0.75, 1.5:
    at = round(timeS * rate)
    print("event-related", timeS, rho(np.angle(z[:, at]), envelope[:, at]))

# The envelope of the tests' epochs is Rician: the 60-100 Hz filter passes 35 Hz of their noise, out of 200.
sd = 0.15 * np.sqrt(35 / 200)
cycle = np.cos(np.linspace(0, 2 * np.pi, 360, endpoint=False))
for depth in 0.8, 0.2:
    print("mean vector", depth, np.mean(cycle * stats.rice.mean(0.3 * (1 + depth * cycle) / sd, scale=sd)))
