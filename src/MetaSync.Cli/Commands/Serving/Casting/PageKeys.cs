using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Reading;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Serving.Casting;

/// <summary>Hears which page is wanted: by one key on a terminal, and by a line otherwise.</summary>
internal sealed class PageKeys(Surroundings surroundings, Screen screen, int pages)
{
    public const string OnTerminal = "Next: right, down, space or n. Previous: left, up or p. Quit: q.";
    public const string OnPipe = "Each line is n, p, a page's number or q.";

    public string Help => surroundings.ReadKey is null ? OnPipe : OnTerminal;

    /// <returns>A page that the book has; null to quit.</returns>
    public async Task<int?> AfterAsync(int page, CancellationToken token)
    {
        // Reading the console cannot be cancelled, so Ctrl-C leaves the read behind.
        while (await Task.Run(Read, token).WaitAsync(token) is { } word and not ("q" or "quit"))
        {
            var wanted = word switch
            {
                "n" or "next" => page + 1,
                "p" or "previous" => page - 1,
                _ => word.AsInteger(),
            };
            if (wanted >= 1 && wanted <= pages)
            {
                return wanted;
            }

            if (word is not "")
            {
                screen.Note(
                    wanted is null ? $"\"{word}\" is no command. {Help}"
                    : word.AsInteger() is not null ? PageProgress.NoSuchPage("The book", pages, wanted.Value)
                    : wanted < 1 ? "That is the first page."
                    : "That is the last page; q quits."
                );
            }
        }

        return null;
    }

    private string? Read() =>
        surroundings.ReadKey?.Invoke() switch
        {
            null => surroundings.In.ReadLine()?.Trim().ToLowerInvariant(),
            { Key: ConsoleKey.RightArrow or ConsoleKey.DownArrow or ConsoleKey.PageDown } => "n",
            { Key: ConsoleKey.Spacebar or ConsoleKey.N } => "n",
            { Key: ConsoleKey.LeftArrow or ConsoleKey.UpArrow or ConsoleKey.PageUp or ConsoleKey.P } => "p",
            { Key: ConsoleKey.Q or ConsoleKey.Escape } or { KeyChar: '\u0004' } => "q",
            _ => "",
        };
}
