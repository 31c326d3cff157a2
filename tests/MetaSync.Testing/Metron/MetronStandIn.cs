namespace MetaSync.Testing.Metron;

/// <summary>Metron, with real filters, paging, quota, 304s and bans.</summary>
public sealed class MetronStandIn(TimeProvider clock) : StandIn(clock)
{
    public override string Name => "Metron";

    public override string BaseUrl => $"{Origin}/api/";

    public override IEnumerable<(string Name, string Value)> Credentials => [("METRON_TOKEN", MetronGate.Token)];

    public MetronData Data { get; } = new(clock);

    public MetronAccountData Account { get; } = new(clock);

    public MetronGate Gate { get; } = new(clock);

    public Era Era { get; set; } = Era.Current;

    /// <summary>Whether its records name pictures that it serves. Else they name a host that is never asked.</summary>
    public bool ServesPictures { get; set; }

    protected override Reply Answer(Call call)
    {
        if (call.Route is ["media", "issue", var name])
        {
            return new(200, ContentType: "image/png")
            {
                Bytes = Comics.Picture(Data.Issues.Single(issue => name == $"{issue.Id}.jpg").Cover),
            };
        }

        var reply = AnswerApi(call);
        return ServesPictures ? reply with { Body = reply.Body.Replace(MetronBodies.PictureHost, Origin) } : reply;
    }

    private Reply AnswerApi(Call call) =>
        Gate.Pass(
            call,
            Era,
            MetronAccountRoutes.Serves(call)
                ? new MetronAccountRoutes(Data, Account, Era, call).Answer
                : new MetronRoutes(Data, Era, call).Answer
        );
}
