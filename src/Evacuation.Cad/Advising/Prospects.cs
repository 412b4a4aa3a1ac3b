namespace Evacuation.Cad.Advising;

/// <summary>Forecasts for the proposals of a trial.</summary>
internal sealed class Prospects
{
    /// <summary>
    /// The new ways of one kind that are forecast at once are this over the compartments, within limits.
    /// </summary>
    private const int ForecastWork = 100_000;
    private const int FewestWays = 20;
    private const int MostWays = 300;

    /// <summary>A forecast that is below this share of the plan's time has missed what sets it.</summary>
    private const double LeastShare = 0.95;

    private readonly bool keepsRooms;
    private readonly Forecaster forecaster;

    public Prospects(Proposals proposals, bool keepsRooms)
        : this(proposals, keepsRooms, keepsRoutes: false) { }

    private Prospects(Proposals proposals, bool keepsRooms, bool keepsRoutes)
    {
        Proposals = proposals;
        this.keepsRooms = keepsRooms;
        forecaster = Trial.NewForecaster(keepsRooms, keepsRoutes);
        Time = With().Time();
    }

    public Proposals Proposals { get; }

    public Trial Trial => Proposals.Trial;

    /// <summary>The forecast without any change.</summary>
    public double Time { get; }

    /// <summary>
    /// These, unless they divide streams in a way that the plan cannot. Then they are those in which every doorway is
    /// used as the plan uses it.
    /// </summary>
    public Prospects Sober =>
        field ??= Time >= LeastShare * Trial.Seconds ? this : new(Proposals, keepsRooms, keepsRoutes: true);

    public Outlook With(params IEnumerable<Change> changes) =>
        forecaster.With(changes.SelectMany(change => change.Reliefs));

    /// <summary>With everything at its largest size, and a new way at every place.</summary>
    public Outlook Utmost()
    {
        IEnumerable<Proposal> ways = NewWaysFor(With().At(deadline: 0));
        return With(Proposals.Widenings.Concat(ways).Select(proposal => proposal.Sizes[^1]));
    }

    /// <summary>The widenings of the gates that hold people up.</summary>
    public IEnumerable<Proposal> WideningsFor(Shortfall shortfall) =>
        Proposals.Widenings.Where(proposal => proposal.Sizes[0].Widens(shortfall.Gates));

    /// <summary>
    /// The new ways out from behind those gates, and others, which may shorten a walk. Of too many, some are left out
    /// evenly.
    /// </summary>
    public IEnumerable<Proposal> NewWaysFor(Shortfall shortfall)
    {
        Compartments compartments = forecaster.Network.Compartments;
        int most = Math.Clamp(ForecastWork / compartments.Count, FewestWays, MostWays);
        return Proposals.NewWays.GroupBy(way => (way.Sizes[0].Step.Kind, CrossesCut(way))).SelectMany(Thinned);

        bool CrossesCut(Proposal way) => IsBehind(way.NewWay!.Cell) != IsBehind(way.NewWay.Beyond);

        bool IsBehind(int cell) => cell != Floor.None && shortfall.IsBehind[compartments.Of[cell]];

        IEnumerable<Proposal> Thinned(IEnumerable<Proposal> alike)
        {
            int stride = 1 + (alike.Count() / most);
            return alike.Where((_, place) => place % stride == 0);
        }
    }
}
