using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsvHelper;
using CsvHelper.Configuration;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;
using Spectre.Console;

namespace MetaSync.Cli.Output;

/// <summary>Data goes to standard output, and all else to standard error. No text can steer the terminal.</summary>
internal sealed class Screen(Surroundings surroundings)
{
    private const int ChartWidth = 80;

    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public void Line(string text = "") => surroundings.Out.WriteLine(Printable.Of(text));

    public void Json(JsonObject value) => surroundings.Out.WriteLine(value.ToJsonString(Compact));

    public void Table(Table table)
    {
        foreach (var line in table.Lines(surroundings.Width))
        {
            Line(line);
        }
    }

    /// <summary>A whole file, which is no text for a terminal and must not be changed. Its writer escapes it.</summary>
    public void Document(string text) =>
        surroundings.Out.WriteLine(
            surroundings.Width is null ? text : string.Join('\n', text.Split('\n').Select(Printable.Of))
        );

    public void Chart(IEnumerable<(string Label, int Count)> bars)
    {
        var console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(surroundings.Out),
                Ansi = AnsiSupport.No,
                ColorSystem = ColorSystemSupport.NoColors,
            }
        );
        (console.Profile.Width, console.Profile.Capabilities.Unicode) = (
            Math.Min(surroundings.Width ?? ChartWidth, ChartWidth),
            true
        );
        var chart = new BarChart { Culture = CultureInfo.InvariantCulture };
        console.Write(chart.AddItems(bars, bar => new BarChartItem(Markup.Escape(Printable.Of(bar.Label)), bar.Count)));
    }

    /// <summary>A cell that a spreadsheet would take for a formula gets a quote before it.</summary>
    public void Csv(IEnumerable<string> headings, IEnumerable<IEnumerable<string?>> rows)
    {
        using var csv = new CsvWriter(
            surroundings.Out,
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape },
            leaveOpen: true
        );
        foreach (var row in rows.Prepend(headings))
        {
            row.ToList().ForEach(cell => csv.WriteField(Printable.Of(cell).Trim()));
            csv.NextRecord();
        }
    }

    public void Note(string text)
    {
        surroundings.Out.Flush();
        surroundings.Error.WriteLine(Printable.Of(text));
    }

    /// <summary>Null at the end of the input.</summary>
    public async Task<string?> AskAsync(string prompt, CancellationToken token)
    {
        await surroundings.Out.FlushAsync(token);
        await surroundings.Error.WriteAsync(Printable.Of(prompt));

        // Reading the console cannot be cancelled, so Ctrl-C leaves the read behind.
        var answer = await Task.Run(surroundings.In.ReadLine, token).WaitAsync(token);
        if (!surroundings.InputIsTerminal)
        {
            await surroundings.Error.WriteLineAsync();
        }

        return answer;
    }

    /// <summary>It is not echoed. With no terminal, it is a line of standard input.</summary>
    public async Task<string?> AskSecretAsync(string prompt, CancellationToken token) =>
        surroundings.InputIsTerminal
            ? await AnsiConsole
                .Create(new() { Out = new AnsiConsoleOutput(surroundings.Error), Interactive = InteractionSupport.Yes })
                .PromptAsync(new TextPrompt<string>(Markup.Escape(prompt)).Secret(mask: null).AllowEmpty(), token)
            : await surroundings.In.ReadLineAsync(token);
}
