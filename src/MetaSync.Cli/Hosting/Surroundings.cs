using System.Collections;
using System.Globalization;
using System.Text;
using MetaSync.Tui;

namespace MetaSync.Cli.Hosting;

/// <summary>What a command takes from its process. The demo and the tests supply their own.</summary>
internal sealed record Surroundings(
    TextReader In,
    TextWriter Out,
    TextWriter Error,
    IReadOnlyDictionary<string, string> Variables
)
{
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public bool InputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>The width of standard output, or null where it is no terminal.</summary>
    public int? Width { get; init; }

    public bool IsInteractive => InputIsTerminal && Width is not null;

    /// <summary>Runs the terminal UI until it is quit.</summary>
    public Action<ITuiHost, CancellationToken> ShowTui { get; init; } = TerminalUi.Run;

    /// <summary>Waits for one key, and does not echo it. Null where standard input is no terminal.</summary>
    public Func<ConsoleKeyInfo>? ReadKey { get; init; }

    /// <summary>Whether the command has the process to itself, and so its signals and its compiler.</summary>
    public bool IsWholeProcess { get; init; }

    /// <summary>The user's for dates. .NET by itself does not look at <c>LC_TIME</c>.</summary>
    public CultureInfo DateCulture
    {
        get
        {
            var name = (Variable("LC_ALL") ?? Variable("LC_TIME") ?? Variable("LANG"))
                ?.Split('.', '@')[0]
                .Replace('_', '-');
            try
            {
                return name is null
                    ? CultureInfo.CurrentCulture
                    : CultureInfo.GetCultureInfo(name, predefinedOnly: true);
            }
            catch (CultureNotFoundException)
            {
                return CultureInfo.InvariantCulture;
            }
        }
    }

    public static Surroundings OfThisProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        Console.OutputEncoding = utf8;
        var variables = Environment
            .GetEnvironmentVariables()
            .Cast<DictionaryEntry>()
            .ToDictionary(variable => (string)variable.Key, variable => (string?)variable.Value ?? "");
        return new(
            Console.IsInputRedirected ? new StreamReader(Console.OpenStandardInput(), utf8) : Console.In,
            new StreamWriter(Console.OpenStandardOutput(), utf8),
            Console.Error,
            variables
        )
        {
            InputIsTerminal = !Console.IsInputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
            Width = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth,
            ReadKey = Console.IsInputRedirected ? null : () => Console.ReadKey(intercept: true),
            IsWholeProcess = true,
        };
    }

    /// <summary>All of standard input as it came, since a file that is piped in may be in any encoding.</summary>
    /// <returns>Null if it is longer than <paramref name="most"/>.</returns>
    public byte[]? ReadInput(int most)
    {
        var stream = (In as StreamReader)?.BaseStream ?? new MemoryStream(Encoding.UTF8.GetBytes(In.ReadToEnd()));
        var bytes = GC.AllocateUninitializedArray<byte>(most + 1);
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length > most ? null : bytes[..length];
    }

    /// <summary>Null for a variable that is unset or empty.</summary>
    public string? Variable(string name) => Variables.GetValueOrDefault(name) is { Length: > 0 } value ? value : null;
}
