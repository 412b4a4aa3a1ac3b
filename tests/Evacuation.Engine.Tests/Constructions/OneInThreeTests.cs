using Evacuation.Engine.Tests.Confluent;

namespace Evacuation.Engine.Tests;

public class OneInThreeTests
{
    private const int Steps = 3;

    /// <summary>
    /// A state has two digits for each side, clockwise: 1 if the gadget takes that shared cell. So 01 is true. The
    /// clause's last two take both cells of one wire, which no variable allows. No gadget can take more than half of
    /// its shared cells, so in a whole floor none takes fewer.
    /// </summary>
    [Theory]
    [InlineData('V', "0 1 2", "010101 101010")]
    [InlineData('C', "0 1 2", "011010 100110 101001 100011 110010")]
    [InlineData('-', "0 2", "0011 0101 1010 1100")]
    [InlineData('+', "0 1", "0011 0101 1010 1100")]
    public void Each_gadget_empties_in_three_steps_in_just_its_states(char mark, string sides, string states)
    {
        for (int turns = 0; turns < Side.Count; turns++)
        {
            int[] turned = [.. sides.Split(' ').Select(side => (side[0] - '0' + turns) % Side.Count)];

            var gadget = Gadget.For(mark, turned.ToHashSet());
            Cell[] shared = [.. turned.SelectMany(Gadget.SharedCells)];
            IEnumerable<string> possible = Enumerable
                .Range(0, 1 << shared.Length)
                .Select(bits => Convert.ToString(bits, 2).PadLeft(shared.Length, '0'))
                .Where(state => 2 * state.Count(digit => digit == '1') >= shared.Length)
                .Where(state => EveryPlan.EmptiesIn(FloorOf(gadget, shared.Where((_, i) => state[i] == '0')), Steps));
            Assert.Equal(states.Split(' ').Order(), possible);
        }
    }

    [Fact]
    public void Formulas_of_up_to_twelve_variables_are_settled_as_by_trying_every_assignment()
    {
        List<(int Variables, bool IsSatisfiable)> settled = [];
        foreach (var (variables, seed) in Enumerable.Range(0, 32).Select(seed => (SizeFor(seed), seed)))
        {
            var formula = new RandomFormula(variables, seed);
            Floor floor = TextGrid.Parse(Constructions.OneInThree(formula.Picture(isTransposed: seed % 2 == 0))).Floor;
            ConfluentPlan plan = ConfluentPlanner.Plan(floor);

            int optimum = formula.IsSatisfiable ? Steps : Steps + 1;
            Assert.Equal(Steps * floor.LaneCount, floor.CellCount);
            Assert.Equal((seed, optimum, optimum), (seed, plan.Steps, plan.LowerBound));
            settled.Add((variables, formula.IsSatisfiable));
        }

        // Counting alone refutes a formula whose size is no multiple of three.
        Assert.Contains((12, true), settled);
        Assert.Contains((12, false), settled);

        static int SizeFor(int seed) => seed < 12 ? 1 + seed : 3 + (3 * (seed / 2 % 4));
    }

    [Theory]
    [InlineData("+------+/+VCVCVC+/+CVCVCV+/+------+", 3)]
    [InlineData("+----+/+VCVC+/+CVCV+/+----+", 4)]
    [InlineData("+--+/+VC+/ ++", 4)]
    public void Marks_that_touch_are_joined_where_only_that_will_do(string picture, int steps)
    {
        ConfluentPlan plan = ConfluentPlanner.Plan(TextGrid.Parse(Generate(picture)).Floor);
        Assert.Equal((steps, steps), (plan.Steps, plan.LowerBound));
    }

    [Theory]
    [InlineData("", "Line 1, column 1: the picture is empty")]
    [InlineData("V-x", "Line 1, column 3: 'x' is no part")]
    [InlineData("/V\t-C", "Line 2, column 2: a tab is no part")]
    [InlineData("-V", "Line 1, column 1: this wire has a loose end")]
    [InlineData("V-|", "Line 1, column 2: this wire has a loose end")]
    [InlineData("V-C", "Line 1, column 1: a variable needs three wires, and this has 1")]
    [InlineData("+-+/| |/+-C-+/  | |/  +-+", "Line 3, column 3: a clause needs three wires, and this has 4")]
    [InlineData("+-+/| |/+-+-+/  | |/  +-+", "Line 3, column 3: a turn joins one - and one |")]
    [InlineData("+-+/| |/V-V/| |/+-+", "Line 3, column 1: a wire leads from this variable to that at line 3, column 3")]
    [InlineData("+-+/| |/+-+", "Line 1, column 1: this wire runs in a circle")]
    [InlineData(" ++/+VC+/+CV+/ ++", "it is not clear which neighbours")]
    public void A_malformed_picture_is_refused_with_its_line_and_column(string picture, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Generate(picture)).Message);

    private static string Generate(string picture) => Constructions.OneInThree(picture.Replace('/', '\n'));

    private static Floor FloorOf(Gadget gadget, IEnumerable<Cell> leftOut)
    {
        int side = Gadget.Size + 2;
        char[][] rows = [.. Enumerable.Range(0, side).Select(_ => new string('#', side).ToCharArray())];
        foreach (var (cell, mark) in gadget.Cells().ExceptBy(leftOut, part => part.Cell))
            rows[cell.Y + 1][cell.X + 1] = mark;
        return Grids.Parse(string.Join('/', rows.Select(row => new string(row))));
    }
}
