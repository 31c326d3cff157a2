using System.Globalization;
using System.Text.RegularExpressions;
using MetaSync.Core.Text;

namespace MetaSync.Core.Reading;

/// <summary>When something was read, as a person says it.</summary>
/// <param name="At">In the reader's zone. A bare day is its noon, which is that day in most other zones too.</param>
/// <param name="HasTime">False where only the day was meant.</param>
public sealed partial record ReadDate(DateTimeOffset At, bool HasTime)
{
    private const int FirstYear = 1900;

    public static ReadDate Today(TimeProvider clock) => new(ToSecond(clock.GetLocalNow()), HasTime: false);

    /// <param name="culture">Decides whether the day or the month comes first, and adds its names of months.</param>
    /// <exception cref="UsageException">It is no date, an impossible one, or one that is still to come.</exception>
    public static ReadDate Parse(string typed, CultureInfo culture, TimeProvider clock)
    {
        var now = Today(clock).At;
        var parts = DayAndTime().Match(Folding.Fold(typed).Trim()).Groups;
        var (hasTime, today) = (parts["hour"].Success, DateOnly.FromDateTime(now.DateTime));
        var day = hasTime && parts["day"].Value is "" ? today : TypedDay.Read(parts["day"].Value, culture, today);
        if (day is not { Year: >= FirstYear and < 9999 } date || (hasTime ? Time(parts) : new(12, 0)) is not { } time)
        {
            throw new UsageException(
                $"{typed} is no possible date. Give one such as 2026-03-04, \"4 March 2026\", \"yesterday 21:30\" "
                    + "or \"3 days ago\"."
            );
        }

        var local = date.ToDateTime(time);
        var at = TimeZoneInfo.ConvertTime(
            new DateTimeOffset(local, Offset(parts) ?? clock.LocalTimeZone.GetUtcOffset(local)),
            clock.LocalTimeZone
        );
        return !hasTime && at.Date == now.Date ? new(now, HasTime: false)
            : at <= now.AddMinutes(1) ? new(at, hasTime)
            : throw new UsageException($"{typed} means {new ReadDate(at, hasTime)}, which is still to come.");
    }

    /// <summary>Whether a read at another time is the one that this speaks of.</summary>
    public bool Covers(DateTimeOffset other) =>
        HasTime ? (other - At).Duration() < TimeSpan.FromMinutes(1) : other.ToOffset(At.Offset).Date == At.Date;

    /// <summary>In full, so that a day which was taken for a month is noticed.</summary>
    public override string ToString() =>
        At.ToString(
            HasTime ? "dddd, d MMMM yyyy (yyyy-MM-dd) 'at' HH:mm" : "dddd, d MMMM yyyy (yyyy-MM-dd)",
            CultureInfo.InvariantCulture
        );

    private static DateTimeOffset ToSecond(DateTimeOffset time) =>
        time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond));

    private static TimeOnly? Time(GroupCollection parts)
    {
        var (hour, minute, second) = (Figure(parts["hour"]), Figure(parts["minute"]), Figure(parts["second"]));
        var half = parts["half"].Value;
        return minute < 60 && second < 60 && (half is "" ? hour < 24 : hour is >= 1 and <= 12)
            ? new(half is "" ? hour : (hour % 12) + (half is "p" ? 12 : 0), minute, second)
            : null;
    }

    private static TimeSpan? Offset(GroupCollection parts) =>
        parts["zone"].Success
            ? new TimeSpan(Figure(parts["hours"]), Figure(parts["minutes"]), 0)
                * (parts["zone"].Value[0] is '-' ? -1 : 1)
            : null;

    private static int Figure(Group digits) => digits.Value.AsInteger() ?? 0;

    [GeneratedRegex(
        """
            ^(?<day>.*?)
            (?: (?:^|(?<=[0-9])t|,?\s+(?:at\s+)?)
                (?<hour>[0-9]{1,2})
                (?: :(?<minute>[0-9]{2}) (?: :(?<second>[0-9]{2}) (?:[.,][0-9]+)? )? | (?=\s*[ap]\.?m\b) )
                \s* (?:(?<half>[ap])\.?m\.?)?
                \s* (?<zone> z | utc | gmt
                    | [+-](?<hours>0[0-9]|1[0-3]) (?: :?(?<minutes>[0-5][0-9]) )?
                    | \+(?<hours>14):?00 )?
            )?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    )]
    private static partial Regex DayAndTime();
}
