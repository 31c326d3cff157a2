using System.Text.RegularExpressions;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Naming;

/// <summary>Reads one name, without its folders. The title is whatever comes before the first number or mark.</summary>
internal sealed class FileNameReader
{
    private readonly IReadOnlyList<Remark> _remarks;
    private readonly NameBody _body;
    private readonly Mark? _date;
    private readonly Mark? _count;
    private readonly Mark? _collection;
    private readonly Mark? _volume;
    private readonly Mark? _chapter;
    private readonly List<Mark> _bareNumbers;

    /// <summary>A number that opens the name: an issue, a place in a reading order, or part of the title.</summary>
    private readonly Mark? _leading;
    private readonly Mark? _number;

    public FileNameReader(string name)
    {
        (var text, _remarks) = NameText.From(name);
        _body = new(text);
        _body.Take(NamePatterns.Noise());
        _date = _body.Take(NamePatterns.Date());
        _count = _body.Take(NamePatterns.Count());
        _collection = _body.Take(NamePatterns.CollectionInTitle());
        _volume = _body.Take(NamePatterns.Volume());
        _chapter = _body.Take(NamePatterns.Chapter());
        _bareNumbers = _body.Find(NamePatterns.BareNumber());
        _leading = _bareNumbers.Find(number => _body.Words(0, number.Start) is null);
        _number = FindNumber();
    }

    /// <summary>True for <c>07 - The Flood</c>, where the words are as likely a story's as a series'.</summary>
    public bool BeginsWithNumber => _number is not null && _body.Words(0, _number.Start) is null;

    public ParsedName Read()
    {
        var series = Title() is { } title
            ? IsMarkedAnnual()
                ? NamePatterns.AsAnnual(title)
                : title
            : null;
        var chapter = Chapter();
        var number = ToNumber(_number?.Value ?? InRemarks(NamePatterns.NumberRemark())) ?? chapter;
        var volume = ToNumber(_volume?.Value ?? VolumeRemark());
        var (seriesYear, issueYear) = Years(volume);
        var parsed = new ParsedName
        {
            Series = series,
            Number = number,
            Chapter = chapter,
            Volume = volume ?? (seriesYear is { } first && issueYear is not null ? IssueNumber.Of(first) : null),
            SeriesYear = seriesYear,
            IssueYear = issueYear,
            Count = (_count?.Value ?? InRemarks(NamePatterns.Count())).AsInteger(),
            IsCollection = _collection is not null || InRemarks(NamePatterns.Collection()) is not null,
            Labels = [.. _remarks.Select(remark => remark.Text)],
            Variants = [.. Variants(series, number)],
        };
        return WithAnnualsYear(parsed);
    }

    private Mark? FindNumber()
    {
        if (_body.Find(NamePatterns.MarkedNumber()) is [.., var marked])
        {
            return marked;
        }

        if (_chapter is not null)
        {
            return null;
        }

        // After an issue's number or before a volume, "Nr. 13" belongs to a title.
        if (
            _body.Find(NamePatterns.WordedNumber()) is [var worded, ..]
            && !(_volume?.Start > worded.Start)
            && !_bareNumbers.Exists(number =>
                number != _leading && number.End < worded.Start && !NumberChoice.IsYear(number)
            )
        )
        {
            return worded;
        }

        var afterTitle = _bareNumbers.FindAll(number => number != _leading && !IsYearOfTitle(number));
        if (NumberChoice.Among(afterTitle, _body, _volume) is { } chosen)
        {
            // "001 2011" has no title at all.
            return NumberChoice.IsYear(chosen) && _leading is { } first && NumberChoice.IsPadded(first)
                ? first
                : chosen;
        }

        if (_leading is not null && (IsSetApart(_leading) || _body.Words(_leading.End, _body.Text.Length) is null))
        {
            return _volume is null || _volume.End <= _leading.Start ? _leading : null;
        }

        return _volume is null ? _body.Find(NamePatterns.JoinedNumber()).FirstOrDefault() : null;
    }

    /// <summary>Few series reach #1950, so a year is the title's when a word or a dated remark goes with it.</summary>
    private bool IsYearOfTitle(Mark number) =>
        NumberChoice.IsYear(number)
        && !_bareNumbers.Exists(other => other.Start < number.Start)
        && (
            (WordsAfter(number) is not "" && !NamePatterns.Year().IsMatch(WordsAfter(number)))
            || InRemarks(NamePatterns.YearRemark()) is not null
            || NamePatterns.YearlyAnnual().IsMatch(_body.Text)
        );

    private bool IsSetApart(Mark number) =>
        NumberChoice.IsPadded(number) || _body.Text.AsSpan(number.End).TrimStart() is ['-' or '.', ..];

    private int TitleStart() =>
        _leading is not null && _leading != _number && IsSetApart(_leading) && HasLetters(_leading.End, TitleEnd())
            ? _leading.End
            : 0;

    private int TitleEnd() => new[] { _number, _volume, _chapter, _date }.Min(mark => mark?.Start) ?? _body.Text.Length;

    private bool HasLetters(int start, int end) => _body.Words(start, end)?.Any(char.IsLetter) is true;

    private string? Title()
    {
        if (_number is not null && BeginsWithNumber)
        {
            return HasLetters(_number.End, _body.Text.Length)
                ? _body.Words(_number.End, _body.Text.Length)?.TrimStart('.', ' ')
                : null;
        }

        var title = _body.Words(TitleStart(), TitleEnd())?.TrimStart(TitleStart() > 0 ? ['.', ' '] : ['\'']);
        if (title is null && (_date is not null || _number is not null))
        {
            // The name opens with a date or a volume, which are blanks by now.
            return _body.Words(0, _number?.Start ?? _body.Text.Length);
        }

        return title;
    }

    /// <summary>The word may stand after the volume, after the number, or in brackets.</summary>
    private bool IsMarkedAnnual() =>
        new[] { _volume, _number }.OfType<Mark>().Any(mark => NamePatterns.Annual().IsMatch(WordsAfter(mark)))
        || _remarks.Any(remark => remark.Text.Equals("annual", StringComparison.OrdinalIgnoreCase));

    private string WordsAfter(Mark mark) => _body.Words(mark.End, _body.Text.Length) ?? "";

    private IssueNumber? Chapter() => ToNumber(_chapter?.Value ?? InRemarks(NamePatterns.Chapter()));

    /// <summary>Scanlators mark a corrected release <c>[v2]</c>; a volume in brackets is padded or spelt out.</summary>
    private string? VolumeRemark() =>
        _remarks
            .Where(remark => remark.Text.Length > "v2".Length)
            .Select(remark => NamePatterns.Volume().Match(remark.Text))
            .FirstOrDefault(volume => volume is { Success: true, Index: 0 })
            ?.Groups["n"]
            .Value;

    /// <summary>A year between title and number is the series'; any other is the issue's.</summary>
    private (int? Series, int? Issue) Years(IssueNumber? volume)
    {
        var numberAt = (_number ?? _chapter ?? _volume)?.Start ?? 0;
        var years = _remarks
            .Select(remark => (remark.Position, Year: Mark.From(NamePatterns.YearRemark().Match(remark.Text))))
            .Where(remark => remark.Year is not null)
            .ToLookup(
                remark => remark.Position <= numberAt && _body.Words(0, remark.Position) is not null,
                remark => remark.Year?.Value
            );
        var trailing = _bareNumbers.Find(bare =>
            bare.Start > numberAt && numberAt + (_number?.End ?? 0) > 0 && NumberChoice.IsYear(bare)
        );
        var ofVolume = volume is not null && NamePatterns.Year().IsMatch(volume.Key) ? volume.Whole : null;
        return (
            ofVolume ?? years[true].LastOrDefault().AsInteger(),
            (years[false].FirstOrDefault() ?? _date?.Value ?? trailing?.Value).AsInteger()
        );
    }

    private IEnumerable<NameVariant> Variants(string? series, IssueNumber? number)
    {
        var end = TitleEnd();
        if (series is not null && _remarks.Where(IsPartOfTitle).ToList() is [_, ..] inside)
        {
            var pieces = _body.Text[..end];
            foreach (var remark in Enumerable.Reverse(inside))
            {
                pieces = pieces.Insert(remark.Position, $"({remark.Text})");
            }

            yield return new(pieces.Trim(), number);
        }

        if (series is not null && _number is not null && NamePatterns.Suffix().IsMatch(WordsAfter(_number)))
        {
            yield return new(series, ToNumber($"{_number.Value}.{WordsAfter(_number)}"));
        }

        // The number may be the title's own ("Earth 2"), and then the issue is a later one or there is none.
        if (_number is not null && !NumberChoice.IsPadded(_number))
        {
            var later = _bareNumbers.Find(other => other.Start >= _number.End && !NumberChoice.IsYear(other));
            if (_body.Words(0, later?.Start ?? _body.Text.Length) is { } whole && whole.Any(char.IsLetter))
            {
                yield return new(whole, ToNumber(later?.Value));
            }
        }

        if (_leading is not null && _leading != _number && HasLetters(_leading.End, end))
        {
            var isDropped = TitleStart() > 0;
            var other = _body.Words(isDropped ? 0 : _leading.End, end) ?? "";
            yield return new(other, number ?? ToNumber(_leading.Value), IsGuess: !isDropped);
        }

        // "Batman 2011 005" has lost the brackets around its series' year.
        if (
            _bareNumbers.FindLast(bare => bare.End <= end) is { } last
            && NumberChoice.IsYear(last)
            && _body.Words(last.End, end) is null
            && _body.Words(0, last.Start) is { } yearless
        )
        {
            yield return new(yearless, number, IsGuess: true);

            // And some yearly specials are numbered by their year.
            if (number is null)
            {
                yield return new(yearless, ToNumber(last.Value));
            }
        }

        bool IsPartOfTitle(Remark remark) =>
            remark.Position <= end
            && (_number is not null || remark == _remarks[0])
            && _body.Words(0, remark.Position) is not null
            && !NamePatterns.Year().IsMatch(remark.Text);
    }

    /// <summary>
    /// <c>Tin Harbor 1993 Annual</c> may be a series of that name, or one of <c>Tin Harbor Annual</c>.
    /// </summary>
    private static ParsedName WithAnnualsYear(ParsedName name)
    {
        if (name.Series is null || NamePatterns.YearlyAnnual().Match(name.Series) is not { Success: true } annual)
        {
            return name;
        }

        var title = name.Series[..annual.Index];
        var year = annual.Groups["n"].Value;
        return name with
        {
            IssueYear = name.IssueYear ?? year.AsInteger(),
            Variants =
            [
                new($"{title}Annual", name.Number?.Whole is 1 ? null : name.Number),
                new($"{title}{year} Annual", name.Number),
                new($"{title}Annual {year}", name.Number),
                .. name.Variants,
            ],
        };
    }

    private string? InRemarks(Regex pattern) =>
        _remarks
            .Select(remark => Mark.From(pattern.Match(remark.Text))?.Value)
            .FirstOrDefault(value => value is not null);

    /// <summary>The end of a range may repeat its mark: <c>c01-c04</c>, <c>#1-#12</c>.</summary>
    private static IssueNumber? ToNumber(string? text) =>
        IssueNumber.From(
            text?.Split('-') switch
            {
                [[_, ..] first, var last] => $"{first}-{last.TrimStart('#', 'c', 'C', 'h', 'H')}",
                _ => text,
            }
        );
}
