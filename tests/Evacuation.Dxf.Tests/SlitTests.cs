namespace Evacuation.Dxf.Tests;

public class SlitTests
{
    private const int Columns = 6;
    private const int Pitch = 3;

    [Theory]
    [InlineData(0, false)]
    [InlineData(0, true)]
    [InlineData(0.4, false)]
    [InlineData(2, true)]
    public void A_hall_with_columns_is_one_simple_loop_round_the_same_area(double radians, bool isClockwise)
    {
        const int Side = (Columns * Pitch) + 2;
        List<Vec2[]> rings = [Square(0, 0, Side, isClockwise)];
        for (int i = 0; i < Columns * Columns; i++)
            rings.Add(Square(2 + (Pitch * (i % Columns)), 2 + (Pitch * (i / Columns)), 1, !isClockwise));
        rings = rings.ConvertAll(ring => Array.ConvertAll(ring, Turned));

        Vec2[] outline = Assert.Single(Slits.Outlines(rings));

        Assert.Equal(outline.Length, outline.Distinct().Count());
        Assert.Equal((Side * Side) - (Columns * Columns), Math.Abs(Rings.SignedArea(outline)), 0.01);
        for (int i = 0; i < Side * Side; i++)
        {
            Vec2 point = Turned(new Vec2((i % Side) + 0.37, (i / Side) + 0.29));
            Assert.Equal(rings.Count(ring => Rings.Contains(ring, point)) == 1, Rings.Contains(outline, point));
        }

        Vec2 Turned(Vec2 point) => (Vec2.AtAngle(radians) * point.X) + (Vec2.AtAngle(radians).Left * point.Y);
    }

    [Fact]
    public void An_island_in_a_hole_keeps_a_loop_of_its_own()
    {
        List<Vec2[]> outlines = Slits.Outlines([Square(0, 0, 9, false), Square(2, 2, 5, true), Square(4, 4, 1, false)]);
        Assert.Equal([56, 1], outlines.Select(outline => Math.Round(Rings.SignedArea(outline))));
    }

    private static Vec2[] Square(double x, double y, double side, bool isClockwise)
    {
        Vec2[] corners = [new(x, y), new(x + side, y), new(x + side, y + side), new(x, y + side)];
        if (isClockwise)
            Array.Reverse(corners);
        return corners;
    }
}
