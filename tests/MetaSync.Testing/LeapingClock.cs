using Microsoft.Extensions.Time.Testing;

namespace MetaSync.Testing;

/// <summary>A fake clock that leaps over each wait, so that a day of quota passes in no time.</summary>
public sealed class LeapingClock() : FakeTimeProvider(Epoch)
{
    private readonly Lock _oneAtATime = new();

    public static DateTimeOffset Epoch { get; } = new(2026, 6, 1, 12, 0, 0, TimeSpan.Zero);

    public TimeSpan Elapsed => GetUtcNow() - Epoch;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        // Sources wait side by side, and each leap must wake its own timer.
        lock (_oneAtATime)
        {
            var timer = base.CreateTimer(callback, state, dueTime, period);
            if (dueTime > TimeSpan.Zero)
            {
                Advance(dueTime);
            }

            return timer;
        }
    }
}
