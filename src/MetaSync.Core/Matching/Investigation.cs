using MetaSync.Core.Matching.Books;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Sources;

namespace MetaSync.Core.Matching;

/// <summary>
/// The books of one title, and what is known about them so far. A source's gateway decides what to ask; after each
/// answer the verdicts are drawn afresh, so it can stop as soon as they are clear.
/// </summary>
public sealed class Investigation(IReadOnlyList<BookClues> books, Knowledge known, IAnswerStore answers, Grain grain)
{
    private readonly ILookup<string, BookClues> _byFolder = books.ToLookup(book => book.Folder);
    private readonly Dictionary<string, ((int, bool) State, IReadOnlyList<Verdict> Verdicts)> _folders = [];
    private (int Revision, bool CoversAreTrusted, IReadOnlyList<Verdict> Verdicts)? _drawn;

    public Knowledge Known { get; } = known;

    public Grain Grain { get; } = grain;

    public IEnumerable<BookClues> Due => _byFolder.SelectMany(folder => folder).Where(book => book.IsDue);

    /// <summary>
    /// True where this library's covers usually agree with the database's, so that disagreement tells.
    /// </summary>
    public bool CoversAreTrusted { get; set; }

    /// <summary>One for each book that is due.</summary>
    public IReadOnlyList<Verdict> Verdicts
    {
        get
        {
            if (
                _drawn is not { } drawn
                || (drawn.Revision, drawn.CoversAreTrusted) != (Known.Revision, CoversAreTrusted)
            )
            {
                _drawn = drawn = (Known.Revision, CoversAreTrusted, Decide());
            }

            return drawn.Verdicts;
        }
    }

    /// <summary>
    /// One for each due book of a folder. Siblings are all that bears on a book, so the rest need not be drawn.
    /// </summary>
    public IReadOnlyList<Verdict> VerdictsIn(string folder)
    {
        var state = (Known.Revision, CoversAreTrusted);
        if (!_folders.TryGetValue(folder, out var drawn) || drawn.State != state)
        {
            _folders[folder] = drawn = (state, Matcher.Decide([.. _byFolder[folder]], Known, CoversAreTrusted));
        }

        return drawn.Verdicts;
    }

    /// <summary>Each folder's as they were last drawn. Enough for choosing a request, and never for a match.</summary>
    public IEnumerable<Verdict> LastVerdicts() =>
        _byFolder.SelectMany(folder =>
            _folders.TryGetValue(folder.Key, out var drawn) ? drawn.Verdicts : VerdictsIn(folder.Key)
        );

    public bool Holds(string question) => answers.Find(question) is not null;

    /// <summary>Learns the answer to a question, and calls <paramref name="ask"/> only if it is not held.</summary>
    /// <param name="question">Begins with the source's name.</param>
    public async Task<Answer> AskAsync(string question, Func<Task<Answer>> ask) =>
        Recall(question) ?? Learn(question, await ask());

    /// <summary>Learns the answer to a question if it is held, and else gives null.</summary>
    public Answer? Recall(string question)
    {
        var answer = answers.Find(question);
        if (answer is not null)
        {
            Known.Learn(answer.Series, answer.Issues);
        }

        return answer;
    }

    /// <summary>Learns and holds this title's share of a request that several titles made together.</summary>
    public Answer Learn(string question, Answer answer)
    {
        answers.Keep(question, answer);
        Known.Learn(answer.Series, answer.Issues);
        return answer;
    }

    private IReadOnlyList<Verdict> Decide() =>
        Grain switch
        {
            Grain.Series => MangaMatcher.Decide(books, Known),
            Grain.Edition => EditionMatcher.Decide(books, Known),
            _ => [.. _byFolder.SelectMany(folder => VerdictsIn(folder.Key))],
        };
}
