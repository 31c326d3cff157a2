using System.Globalization;
using System.Text.Json.Nodes;

namespace MetaSync.Tests.Catalog;

/// <summary>A test of reads. The clock begins at noon on Monday, 1 June 2026, in UTC.</summary>
public abstract class ReadingTest : ChangeTest
{
    protected MetronAccountData Account => Metron.Account;

    protected int Scrobbles => Metron.Log.Count(exchange => IsScrobble(exchange.Call));

    protected static bool IsScrobble(Call call) => call.Path is "/api/collection/scrobble/";

    protected static DateTimeOffset At(string time) => DateTimeOffset.Parse($"{time}Z", CultureInfo.InvariantCulture);

    protected static DateTimeOffset Noon(string day) => At($"{day}T12:00:00");

    protected static List<string> Each(IEnumerable<JsonNode> rows, params string[] fields) =>
        [.. rows.Select(row => string.Join(' ', fields.Select(field => row[field]?.ToString() ?? "-")))];

    /// <summary>A run that Metron has, owned whole and synced.</summary>
    protected async Task<(FakeSeries Series, List<string> Books)> SyncedRun(int issues = 3, string name = "Tin Harbor")
    {
        var series = Data.AddRun(name, 1984, issues);
        var books = Own(series.Issues);
        await Sync();
        return (series, books);
    }

    protected async Task<List<JsonNode>> Rows(params string[] arguments) =>
        (await Run([.. arguments, "--json"])).Json();

    protected async Task<List<string>> Outbox(string tracker = "metron") =>
        Each(await Rows("scrobble", "--list", "--tracker", tracker), "state");

    protected async Task<List<DateTimeOffset?>> ReadsOf(string book) =>
        [.. (await Show(book))["reads"].AsArray().Select(read => (DateTimeOffset?)read["readAt"])];

    protected async Task<bool> IsRead(string book) => (bool)(await Show(book))["read"];

    protected async Task<int?> PageOf(string book) => (int?)(await Show(book))["progress"]?["page"];

    protected async Task LoggedOut(Func<Task> work)
    {
        Bench.Variables.Remove("METRON_TOKEN");
        await Run("logout", "metron");
        await work();
        Bench.Variables["METRON_TOKEN"] = MetronGate.Token;
    }

    protected void Later(int days = 1) => Clock.Advance(TimeSpan.FromDays(days));
}
