namespace Evacuation.Engine;

/// <summary>A cubic planar monotone formula on a grid, with the sides by which its marks are joined.</summary>
/// <remarks>
/// A wire is joined to both marks that it points at. Two other marks that touch are joined if their counts leave no
/// other way.
/// </remarks>
internal sealed class FormulaPicture
{
    public const char Variable = 'V';
    public const char Clause = 'C';
    public const char Turn = '+';
    public const char LevelWire = '-';
    public const char UprightWire = '|';

    private const char Blank = ' ';
    private const int WiresOfVertex = 3;

    private readonly string[] rows;
    private readonly Dictionary<Cell, HashSet<int>> sides = [];

    /// <exception cref="FormatException">It is no such formula. The message says where.</exception>
    public FormulaPicture(string text)
    {
        rows = TextGrid.SplitRows(text);
        Places = FindPlaces();
        JoinWires();
        JoinTouchingMarks();
        foreach (Cell place in Places)
            CheckJoins(place);
        CheckEnds();
    }

    /// <summary>Those that have a mark, in reading order.</summary>
    public IReadOnlyList<Cell> Places { get; }

    public char MarkAt(Cell place) => place is { X: >= 0, Y: >= 0 } ? TextGrid.MarkAt(rows, place) : Blank;

    public IReadOnlySet<int> SidesAt(Cell place) => sides[place];

    private static IEnumerable<int> AllSides => Enumerable.Range(0, Side.Count);

    private static bool IsWire(char mark) => mark is LevelWire or UprightWire;

    private static bool IsVertex(char mark) => mark is Variable or Clause;

    private static char WireThrough(int side) => Side.StepX(side) == 0 ? UprightWire : LevelWire;

    private static FormatException Fault(Cell place, string cause) => new($"{place.LineAndColumn()}: {cause}");

    private List<Cell> FindPlaces()
    {
        List<Cell> places = [.. rows.SelectMany((row, y) => row.Select((_, x) => new Cell(x, y)))];
        places.RemoveAll(place => MarkAt(place) == Blank);
        foreach (Cell place in places)
        {
            char mark = MarkAt(place);
            if (!IsVertex(mark) && !IsWire(mark) && mark != Turn)
                throw Fault(place, $"{TextGrid.Quote(mark)} is no part of a formula. Use V, C, -, |, + and spaces.");
            sides[place] = [];
        }

        return places.Count > 0 ? places : throw Fault(default, "the picture is empty. Draw a formula in it.");
    }

    private void Join(Cell place, int side)
    {
        sides[place].Add(side);
        sides[place.Towards(side)].Add(Side.Opposite(side));
    }

    private void JoinWires()
    {
        foreach (Cell place in Places)
        {
            foreach (int side in AllSides.Where(side => WireThrough(side) == MarkAt(place)))
            {
                char next = MarkAt(place.Towards(side));
                if (next == Blank || (IsWire(next) && next != MarkAt(place)))
                    throw Fault(place, "this wire has a loose end. Lead it to a V or a C, with a + at each turn.");
                Join(place, side);
            }
        }
    }

    private void JoinTouchingMarks()
    {
        var unsettled = new Queue<Cell>(Places);
        while (unsettled.TryDequeue(out Cell place))
        {
            foreach (int side in ForcedSides(place))
            {
                Join(place, side);
                Cell other = place.Towards(side);
                foreach (Cell near in AllSides.SelectMany(way => new[] { place.Towards(way), other.Towards(way) }))
                    unsettled.Enqueue(near);
            }
        }
    }

    /// <summary>Those by which a mark must be joined, since it lacks as many joins as it has ways to get one.</summary>
    private List<int> ForcedSides(Cell place)
    {
        List<int> open = [.. AllSides.Where(side => MayJoin(place, side))];
        if (MarkAt(place) == Turn)
            return open.FindAll(side => !open.Contains(Side.Opposite(side)));
        return open.Count > 0 && open.Count + sides[place].Count == WiresOfVertex ? open : [];
    }

    private bool MayJoin(Cell place, int side)
    {
        Cell other = place.Towards(side);
        bool areAlike = IsVertex(MarkAt(place)) && MarkAt(other) == MarkAt(place);
        return !areAlike && HasRoom(place, side) && HasRoom(other, Side.Opposite(side));
    }

    private bool HasRoom(Cell place, int side) =>
        MarkAt(place) switch
        {
            Variable or Clause => !sides[place].Contains(side) && sides[place].Count < WiresOfVertex,
            Turn => !sides[place].Contains(side) && !sides[place].Contains(Side.Opposite(side)),
            _ => false,
        };

    private void CheckJoins(Cell place)
    {
        char mark = MarkAt(place);
        HashSet<int> own = sides[place];
        if (AllSides.Any(side => MayJoin(place, side)))
            throw Fault(place, $"it is not clear which neighbours this {mark} is joined to. Put wires between them.");
        if (IsVertex(mark) && own.Count != WiresOfVertex)
            throw Fault(place, $"a {NameOf(mark)} needs three wires, and this has {own.Count}.");
        if (mark == Turn && (own.Count != 2 || own.DistinctBy(WireThrough).Count() != 2))
            throw Fault(place, "a turn joins one - and one |. Wires cannot cross or fork.");
    }

    private static string NameOf(char vertex) => vertex == Variable ? "variable" : "clause";

    /// <summary>Every wire leads from a variable to a clause.</summary>
    private void CheckEnds()
    {
        HashSet<Cell> reached = [];
        foreach (Cell start in Places.Where(place => IsVertex(MarkAt(place))))
        {
            reached.Add(start);
            foreach (int side in sides[start])
            {
                List<Cell> wire = Follow(start, side);
                reached.UnionWith(wire);
                if (MarkAt(wire[^1]) != MarkAt(start))
                    continue;

                string end = wire[^1].LineAndColumn().ToLowerInvariant();
                throw Fault(
                    start,
                    $"a wire leads from this {NameOf(MarkAt(start))} to that at {end}. Join a V to a C."
                );
            }
        }

        foreach (Cell place in Places.Except(reached))
            throw Fault(place, "this wire runs in a circle, with no V and no C.");
    }

    /// <summary>The places along a wire, as far as the variable or the clause at its other end.</summary>
    private List<Cell> Follow(Cell start, int side)
    {
        List<Cell> wire = [start.Towards(side)];
        while (!IsVertex(MarkAt(wire[^1])))
        {
            int back = Side.Opposite(side);
            side = sides[wire[^1]].First(other => other != back);
            wire.Add(wire[^1].Towards(side));
        }

        return wire;
    }
}
