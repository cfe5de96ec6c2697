import { GraphQLNonNull } from 'graphql';
import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type * as model from '../../model/values.js';
import { commonsThumbnailUrl } from '../../normalize/commons.js';
import type { RequestContext } from '../context.js';
import { checkPositive } from '../inputs/checks.js';
import { ScalarArg } from '../inputs/scalar-arg.js';
import { UrlScalar } from './scalars.js';

const DEFAULT_WIDTH = 330;

@ObjectType({ simpleResolvers: true, description: 'The terms under which something may be reused.' })
export class License {
  @Field(() => String, { description: 'A short name to show, such as "CC BY-SA 4.0".' })
  name!: string;

  @Field(() => UrlScalar, { nullable: true, description: 'Where the terms can be read.' })
  url?: string;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether commercial use is allowed. Null where that is not known.',
  })
  commercialUse?: boolean;
}

@ObjectType({ simpleResolvers: true, description: 'A web page about something.' })
export class Link {
  @Field(() => UrlScalar, { description: 'Always absolute, and http or https.' })
  url!: string;

  @Field(() => String, { nullable: true, description: 'Plain text to show for it.' })
  label?: string;
}

@ObjectType({ simpleResolvers: true, description: "A picture on its source's servers." })
export class Image {
  @Field(() => UrlScalar, { description: 'The largest copy.' })
  url!: string;

  @Field(() => UrlScalar, {
    nullable: true,
    description: 'The page that presents the picture and its terms.',
  })
  pageUrl?: string;
}

@Resolver(() => Image)
export class ImageResolver {
  @FieldResolver(() => String, { nullable: true, description: 'Whom to credit, as plain text.' })
  async credit(@Root() image: model.Image, @Ctx() { loaders }: RequestContext): Promise<string | undefined> {
    return image.credit ?? (await loaders.creditOf(image))?.credit;
  }

  @FieldResolver(() => License, {
    nullable: true,
    description: 'Null where it is not known, which grants no right to reuse.',
  })
  async license(
    @Root() image: model.Image,
    @Ctx() { loaders }: RequestContext,
  ): Promise<model.License | undefined> {
    return image.license ?? (await loaders.creditOf(image))?.license;
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'The width of `url` in pixels, where the source gives it.',
  })
  async width(@Root() image: model.Image, @Ctx() { loaders }: RequestContext): Promise<number | undefined> {
    return image.width ?? (await loaders.creditOf(image))?.width;
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'The height of `url` in pixels, where the source gives it.',
  })
  async height(@Root() image: model.Image, @Ctx() { loaders }: RequestContext): Promise<number | undefined> {
    return image.height ?? (await loaders.creditOf(image))?.height;
  }

  @FieldResolver(() => UrlScalar, {
    description: 'A smaller copy, as near the wanted width as the source offers.',
  })
  thumbnailUrl(
    @Root() image: model.Image,
    @ScalarArg('width', {
      type: new GraphQLNonNull(Int),
      defaultValue: DEFAULT_WIDTH,
      description: 'The wanted width in pixels.',
    })
    width: number,
  ): string {
    checkPositive('width', width);
    if (image.commonsFile) return commonsThumbnailUrl(image.commonsFile, width);
    return width <= DEFAULT_WIDTH ? (image.thumbnailUrl ?? image.url) : image.url;
  }
}
