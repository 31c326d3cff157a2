using System.Globalization;
using MetaSync.Core.Matching;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Output;

/// <summary>Values as a person would say them.</summary>
internal static class Words
{
    public static string Figure(int number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Duration(TimeSpan span) =>
        span switch
        {
            { TotalSeconds: < 59 } => ((int)Math.Ceiling(span.TotalSeconds)).Of("second"),
            { TotalMinutes: < 59 } => ((int)Math.Round(span.TotalMinutes)).Of("minute"),
            { TotalHours: < 24 } => ((int)Math.Round(span.TotalHours)).Of("hour"),
            _ => ((int)Math.Round(span.TotalDays)).Of("day"),
        };

    /// <summary>Local time, rounded up to the minute, with the day unless it is today.</summary>
    public static string Time(DateTimeOffset time, TimeProvider clock)
    {
        var local = TimeZoneInfo.ConvertTime(time.AddSeconds(59), clock.LocalTimeZone);
        return local.ToString(
            local.Date == clock.GetLocalNow().Date ? "HH:mm" : "HH:mm 'on' yyyy-MM-dd",
            CultureInfo.InvariantCulture
        );
    }

    /// <summary>The local day of a read, which may have none.</summary>
    public static string Day(DateTimeOffset? time, TimeProvider clock) =>
        time is { } at
            ? TimeZoneInfo.ConvertTime(at, clock.LocalTimeZone).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : "no date";

    public static string Points(this Evidence evidence) =>
        evidence.Force is Force.Veto ? "veto" : evidence.Points.ToString("+0;-0;0", CultureInfo.InvariantCulture);
}
