namespace Evacuation.Engine;

/// <summary>
/// Floors whose optima are known by proof, from <i>Evacuation of rectilinear polygons</i> by Fekete, Gray and Kröller. Each is
/// returned as the text of a <see cref="TextGrid"/>.
/// </summary>
public static class Constructions
{
    private const int MostCells = 10_000_000;
    private const int Letters = 26;

    /// <summary>A floor with two exits that has two equal confluent classes exactly when the numbers have two equal halves.</summary>
    /// <remarks>
    /// Each number is a dead end between two corridors, and can join either. It is scaled so that the 2m cells which link the m dead
    /// ends cannot make up a difference, and the corridors have tails too long to give away.
    /// </remarks>
    /// <exception cref="ArgumentException">There is no number, one is under 1, or the floor would have over ten million cells.</exception>
    public static string Partition(IReadOnlyList<int> numbers)
    {
        ArgumentNullException.ThrowIfNull(numbers);
        Require(
            numbers.Count > 0 && numbers.All(number => number > 0),
            "Partition needs one or more numbers, each at least 1."
        );
        int scale = (2 * numbers.Count) + 1;
        double items = scale * numbers.Sum(number => (double)number),
            width = numbers.Count + 1 + items,
            tail = (2 * width) + items + (2 * numbers.Count);
        RequireSize(3 * tail);
        string corridor = new('.', (int)(tail + width) - 1),
            margin = new('#', (int)tail);
        string links =
            margin + string.Concat(numbers.Select(number => new string('#', (scale * number) - 1) + ".#")) + '#';
        string deadEnds = margin + string.Concat(numbers.Select(number => new string('.', scale * number) + '#')) + '#';
        return Lines([corridor + 'A', links, deadEnds, links, corridor + 'B']);
    }

    /// <summary>The comb with k exits and teeth of mk cells. It takes 2mk + 2 steps confluently and mk + m + 2 freely.</summary>
    /// <param name="exits">k, from 1 to 26.</param>
    /// <param name="size">m, at least 1.</param>
    /// <exception cref="ArgumentException">A number is out of range, or the floor would have over ten million cells.</exception>
    public static string Comb(int exits, int size) => Comb(exits, size, toothShares: exits);

    /// <summary>The comb with teeth of m(k - 1) cells. As m grows, the price of fixed signs tends to 2 - 1/k, beyond the paper's limit.</summary>
    /// <param name="exits">k, from 2 to 26.</param>
    /// <param name="size">m, at least 1.</param>
    /// <exception cref="ArgumentException">A number is out of range, or the floor would have over ten million cells.</exception>
    public static string ShortComb(int exits, int size)
    {
        Require(exits >= 2, "The short comb needs at least 2 exits, or it has no teeth.");
        return Comb(exits, size, toothShares: exits - 1);
    }

    /// <summary>A floor tiled by right trominoes, each with one lane in an outer wall. Its optimum is three steps.</summary>
    /// <param name="count">The number of trominoes, at least 1. The lanes' letters start again after Z.</param>
    /// <param name="seed">Chooses the tiling.</param>
    /// <exception cref="ArgumentException">The count is under 1, or the floor would have over ten million cells.</exception>
    public static string Trominoes(int count, int seed)
    {
        Require(count >= 1, "The floor needs at least 1 tromino.");
        RequireSize(3.0 * count);
        var tiles = new TrominoTiling(seed).Lay(count);
        var cells = tiles.SelectMany(tile => tile).ToList();
        int left = cells.Min(cell => cell.X),
            top = cells.Min(cell => cell.Y),
            width = cells.Max(cell => cell.X) - left + 1;
        char[][] rows =
        [
            .. Enumerable
                .Range(top, cells.Max(cell => cell.Y) - top + 1)
                .Select(_ => new string('#', width).ToCharArray()),
        ];
        for (int i = 0; i < cells.Count; i++)
            rows[cells[i].Y - top][cells[i].X - left] = i % 3 == 0 ? Letter(i / 3) : '.';
        return Lines(rows.Select(row => new string(row)));
    }

    // A tooth stands on every other cell of the back's first 2k, with its lane at its foot. The other mk cells are the tail.
    private static string Comb(int exits, int size, int toothShares)
    {
        Require(exits is >= 1 and <= Letters, $"A comb has from 1 to {Letters} exits, not {exits}.");
        Require(size >= 1, $"A comb's size must be at least 1, not {size}.");
        RequireSize(exits * (2 + (size * (toothShares + 1.0))));
        string teeth = string.Join('#', Enumerable.Repeat('.', exits)),
            lanes = string.Join('#', Enumerable.Range(0, exits).Select(Letter));
        return Lines([
            .. Enumerable.Repeat(teeth, (size * toothShares) - 1),
            lanes,
            new string('.', exits * (2 + size)),
        ]);
    }

    private static char Letter(int exit) => (char)('A' + (exit % Letters));

    private static string Lines(IEnumerable<string> rows) => string.Join('\n', rows) + '\n';

    private static void RequireSize(double cells) =>
        Require(
            cells <= MostCells,
            $"The floor would have {cells:0} cells, and the limit is {MostCells}. Use smaller numbers."
        );

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
