using System.Globalization;
using CsCheck;
using MetaSync.Core;
using MetaSync.Core.Reading;
using Microsoft.Extensions.Time.Testing;

namespace MetaSync.Tests.Core;

public sealed class ReadDateTests
{
    /// <summary>It is 09:30 on Monday, 1 June 2026, in Berlin.</summary>
    private readonly FakeTimeProvider _clock = new(new(2026, 6, 1, 7, 30, 0, TimeSpan.Zero));

    public ReadDateTests() => _clock.SetLocalTimeZone(TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));

    [Theory]
    [InlineData("2026-03-04", "en-GB", "2026-03-04 12:00 +01")]
    [InlineData(" 2026/3/4 ", "de-DE", "2026-03-04 12:00 +01")]
    [InlineData("20260304", "en-US", "2026-03-04 12:00 +01")]
    [InlineData("03/04/2026", "en-US", "2026-03-04 12:00 +01")]
    [InlineData("03/04/2026", "", "2026-03-04 12:00 +01")]
    [InlineData("3.4.26", "de-DE", "2026-04-03 12:00 +02")]
    [InlineData("25/12/98", "en-US", "1998-12-25 12:00 +01")]
    [InlineData("12/25", "en-GB", "2025-12-25 12:00 +01")]
    [InlineData("26/03/04", "ja-JP", "2026-03-04 12:00 +01")]
    [InlineData("２０２６年３月４日", "ja-JP", "2026-03-04 12:00 +01")]
    [InlineData("03/04/2026", "th-TH", "2026-04-03 12:00 +02")]
    [InlineData("March 4th, 2026", "en-GB", "2026-03-04 12:00 +01")]
    [InlineData("Wed, 4 Mar 2026", "en-US", "2026-03-04 12:00 +01")]
    [InlineData("the 3rd of Sept.", "fr-FR", "2025-09-03 12:00 +02")]
    [InlineData("4-Mar-26", "en-US", "2026-03-04 12:00 +01")]
    [InlineData("4. März 2026", "de-DE", "2026-03-04 12:00 +01")]
    [InlineData("4 марта 2026 г.", "ru-RU", "2026-03-04 12:00 +01")]
    [InlineData("29 Feb", "en-US", "2024-02-29 12:00 +01")]
    [InlineData("today", "en-US", "2026-06-01 09:30 +02")]
    [InlineData("2026-06-01", "en-US", "2026-06-01 09:30 +02")]
    [InlineData("Yesterday at 9pm", "en-US", "2026-05-31 21:00 +02")]
    [InlineData("last Monday", "en-US", "2026-05-25 12:00 +02")]
    [InlineData("fri", "en-US", "2026-05-29 12:00 +02")]
    [InlineData("3 days ago", "en-US", "2026-05-29 12:00 +02")]
    [InlineData("a week ago", "en-US", "2026-05-25 12:00 +02")]
    [InlineData("8:15", "en-US", "2026-06-01 08:15 +02")]
    [InlineData("3/4/2026 12:05 AM", "en-US", "2026-03-04 00:05 +01")]
    [InlineData("2026-03-04T23:30:00.123Z", "en-US", "2026-03-05 00:30 +01")]
    [InlineData("2026-03-04T20:00:00-05:00", "en-US", "2026-03-05 02:00 +01")]
    public void A_date_is_read_as_people_type_it(string typed, string culture, string expected) =>
        Assert.Equal(expected, Parse(typed, culture).At.ToString("yyyy-MM-dd HH:mm zz", CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("2026-02-30")]
    [InlineData("2025-02-29")]
    [InlineData("2026-13-01")]
    [InlineData("13/13/2026")]
    [InlineData("31 April")]
    [InlineData("March 2026")]
    [InlineData("2026-03")]
    [InlineData("2026")]
    [InlineData("2026-03-04 25:00")]
    [InlineData("2026-03-04 13pm")]
    [InlineData("0001-01-01")]
    [InlineData("99999 years ago")]
    [InlineData("tomorrow")]
    [InlineData("10:00")]
    [InlineData("soon")]
    [InlineData("")]
    public void What_is_no_day_of_the_past_is_refused(string typed) =>
        Assert.Throws<UsageException>(() => Parse(typed, "en-US"));

    [Fact]
    public void Every_day_is_read_back_from_how_its_culture_writes_it() =>
        Gen.Select(
                Gen.Int[1, 20_000],
                TestHost.AnyOf("en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "ru-RU", "ja-JP", "sv-SE"),
                TestHost.AnyOf("d", "d MMMM yyyy", "yyyy-MM-dd")
            )
            .Holds(input =>
            {
                var (ago, culture, format) = input;
                var day = new DateTime(2026, 6, 1).AddDays(-ago);
                var text = day.ToString(culture is "ja-JP" ? "d" : format, CultureInfo.GetCultureInfo(culture));
                Assert.Equal(day, Parse(text, culture).At.Date);
            });

    [Fact]
    public void Any_text_is_a_time_of_the_past_or_is_refused() =>
        TestHost
            .AnyOf([
                .. "0|3|31|2026|9999|9999999999|-|/|.| |:|t|z|+14:00|-13:59|pm|mar|mon|days|ago|年|\ud800|\n".Split(
                    '|'
                ),
            ])
            .Array[0, 9]
            .Select(string.Concat)
            .Holds(
                text =>
                    Assert.True(
                        Record.Exception(() => Assert.True(Parse(text, "en-GB").At < _clock.GetUtcNow().AddMinutes(2)))
                            is null
                                or UsageException
                    ),
                times: 5000
            );

    private ReadDate Parse(string typed, string culture) =>
        ReadDate.Parse(typed, CultureInfo.GetCultureInfo(culture), _clock);
}
