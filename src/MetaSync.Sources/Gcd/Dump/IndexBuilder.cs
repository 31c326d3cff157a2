using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>Fills an empty index. Each step reads a table of the dump from end to end, and so needs no index.</summary>
internal sealed class IndexBuilder(Sql sql, DumpLayout layout, DumpFile dump)
{
    /// <summary>Raise it with any change to the tables, or to how titles and codes are spelt in them.</summary>
    public const int Version = 1;

    private const string Issue = "gcd_issue";
    private const string Series = "gcd_series";
    private const string Story = "gcd_story";

    /// <summary>The time of a row that has none.</summary>
    private long FileTime => dump.Modified.ToUnixTimeSeconds();

    public void Build(CancellationToken token)
    {
        using var stop = token.Register(sql.Interrupt);

        // A draft that fails is thrown away, so it needs no journal.
        sql.Run("pragma main.journal_mode = off; pragma main.cache_size = -65536; begin");
        Action[] steps =
        [
            .. Key.All.Where(layout.Has).Select<Key, Action>(key => () => AddPlaces(key)),
            AddStoryEdits,
            AddListing,
            AddDeletions,
            AddTitles,
            () => AddCodes(token),
            AddTime,
        ];
        foreach (var step in steps)
        {
            token.ThrowIfCancellationRequested();
            step();
        }

        sql.Run("commit");
    }

    private void AddPlaces(Key key) =>
        sql.Run(
            $"""
            create table {key.Name} (key integer, place integer, primary key (key, place)) without rowid;
            insert into {key.Name}
            select {key.Column}, {layout.PlaceIn(key.Table)} from dump.{key.Table}
            where {key.Column} is not null and {layout.IsLive(key.Table)} order by 1, 2
            """
        );

    /// <summary>Editing or deleting a story does not move its issue's time.</summary>
    private void AddStoryEdits()
    {
        sql.Run("create temp table story_edit (issue integer primary key, edited integer)");
        if (layout.Has(Key.StoriesOfIssue))
        {
            sql.Run(
                $"""
                insert or ignore into story_edit
                select cast(issue_id as integer), max({layout.Edited(Story)}) from dump.gcd_story
                where issue_id is not null group by 1
                """
            );
        }
    }

    /// <summary>The base issues of each series. A variant whose base is gone stands for itself.</summary>
    private void AddListing() =>
        sql.Run(
            $"""
            create table listing (
                series integer, id integer, sort integer, number text, year integer, edited integer,
                primary key (series, id)
            ) without rowid;
            insert or ignore into listing
            select series_id, id, {layout.Column(Issue, "sort_code")}, coalesce(number, ''),
                cast(substr({layout.Column(Issue, "key_date")}, 1, 4) as integer),
                max(coalesce({layout.Edited(Issue)}, {FileTime}), coalesce(story_edit.edited, 0))
            from dump.gcd_issue left join story_edit on story_edit.issue = gcd_issue.id
            where {layout.IsLive(Issue)} and not exists (
                select 1 from {Key.Issue.Name} where key = {layout.Column(Issue, "variant_of_id")} and key != id
            )
            order by 1, 2
            """
        );

    private void AddDeletions() =>
        sql.Run(
            $"""
            create table deletion (series integer, id integer, edited integer, primary key (series, id)) without rowid;
            insert or ignore into deletion
            select series_id, id, coalesce({layout.Edited(Issue)}, {FileTime}) from dump.gcd_issue
            where not ({layout.IsLive(Issue)})
            """
        );

    private void AddTitles()
    {
        sql.Run("create table title (series integer primary key, key text, edited integer)");
        var rows = sql.Each(
            $"""
            select id, name, coalesce({layout.Edited(Series)}, {FileTime}) from dump.gcd_series
            where id is not null and name is not null and {layout.IsLive(Series)}
            """,
            row => (row.GetInt64(0), row.GetString(1), row.GetInt64(2))
        );
        foreach (var (id, name, edited) in rows)
        {
            sql.Run("insert or ignore into title values ($0, $1, $2)", id, SeriesTitle.From(name)?.Key ?? "", edited);
        }

        sql.Run("create index title_by_key on title (key)");
    }

    private void AddCodes(CancellationToken token)
    {
        sql.Run("create table code (code text, issue integer)");
        var rows = sql.Each(
            $"""
            select id, {Text("barcode")} as barcodes, {Text("isbn")} || ';' || {Text("valid_isbn")} as isbns
            from dump.gcd_issue where id is not null and {layout.IsLive(Issue)} and (barcodes != '' or isbns != ';')
            """,
            row => (row.GetInt64(0), row.GetString(1), row.GetString(2))
        );
        foreach (var (id, barcodes, isbns) in rows.TakeWhile(_ => !token.IsCancellationRequested))
        {
            foreach (var code in GcdIds.Codes(barcodes, isbns))
            {
                sql.Run("insert into code values ($0, $1)", code.ToString(), id);
            }
        }

        sql.Run("create index code_by_code on code (code, issue)");

        string Text(string column) => $"coalesce({layout.Column(Issue, column)}, '')";
    }

    /// <summary>The latest edit is the dump's own time, whenever it was downloaded or unzipped.</summary>
    private void AddTime() =>
        sql.Run(
            $"""
            create table made as select coalesce(max(edited), {FileTime}) as at
            from (select edited from listing union all select edited from title union all select edited from deletion)
            """
        );
}
