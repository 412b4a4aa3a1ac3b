namespace Evacuation.Cad;

/// <summary>What a space is, by its size and shape.</summary>
public enum SpaceKind
{
    /// <summary>Anything that is none of the others.</summary>
    Room,

    /// <summary>A long space, up to 4.5 m wide, with more than one way in.</summary>
    Corridor,

    /// <summary>A space of more than 150 m² that is no corridor.</summary>
    Hall,

    /// <summary>A space that is largely covered with treads.</summary>
    Stair,

    /// <summary>The ground round the building.</summary>
    Outdoors,
}
